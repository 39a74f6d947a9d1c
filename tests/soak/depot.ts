// The soak's page. It is its own witness: it keeps a log of what was really done to it.

/** One thing that a page saw, or that an agent meant: `what` is unique, and `where` is the place that took it. */
export interface Deed {
  what: string;
  where: string;
}

export const SHELVES = ['North', 'South', 'East'];

/** Every shipped parcel makes way for a new one. The rows are shuffled, and their nodes reused for other parcels. */
export function depotPage(session: string, seed: number): string {
  const shelves = SHELVES.map(
    (shelf) => `<form name="${shelf}"><input aria-label="${shelf} shelf"><button>Store</button></form>`,
  );
  return `<title>Depot</title><ul></ul>${shelves.join('')}<script>
    deeds = [];
    let state = ${seed};
    const random = (below) => (state = (state * 48271) % 2147483647) % below;
    const newParcel = () => Array.from({ length: 10 }, () => 'bcdfghjklmnpqrstvwxz'[random(20)]).join('');
    const parcels = Array.from({ length: 6 }, newParcel);
    const list = document.querySelector('ul');
    function render() {
      if (!list.children.length || random(4) === 0) list.innerHTML = '<li><b></b> <button>Ship</button></li>'.repeat(6);
      parcels.forEach((parcel, row) => {
        const label = list.children[row].firstChild;
        if (label.textContent !== 'Parcel ' + parcel) label.textContent = 'Parcel ' + parcel;
      });
    }
    render();
    onclick = ({ target }) => {
      if (target.form) return;
      const row = target.matches('button') ? [...list.children].indexOf(target.parentElement) : -1;
      deeds.push({ what: parcels[row] ?? 'a stray click', where: '${session}' });
      if (row < 0) return;
      parcels.splice(row, 1);
      parcels.splice(random(2) ? row : random(6), 0, newParcel());
      render();
    };
    onsubmit = (event) => {
      event.preventDefault();
      deeds.push({ what: event.target[0].value, where: '${session} ' + event.target.name });
      event.target.reset();
    };
  </script>`;
}
