import type { Picked } from '@tabwire/shared/link/hint';
import { Icon } from '../views/icon.tsx';
import { type Draft, MAX_PICKS } from './draft.ts';

function detailOf({ component, selectors, box }: Picked): string {
  if (component) return [component.name, component.file].filter(Boolean).join(' · ');
  return selectors.at(-1) ?? `${Math.round(box.width)} × ${Math.round(box.height)}`;
}

export function PickList({ draft }: { draft: Draft }) {
  const { picks } = draft.content;
  return (
    <>
      <ol class="picks" aria-label="Picked" aria-live="polite">
        {picks.map((pick, index) => (
          <li key={pick.id} class="row">
            <span class="number">{index + 1}</span>
            <span class="thumbnail">{pick.image && <img alt="" src={`data:image/jpeg;base64,${pick.image}`} />}</span>
            <div class="grow">
              <p class="clip">
                <strong>{pick.role}</strong> {pick.name}
              </p>
              <p class="muted clip">{detailOf(pick)}</p>
            </div>
            <button
              type="button"
              class="quiet"
              aria-label={`Unpick ${index + 1}`}
              onClick={() => draft.unpick(pick.id)}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ol>
      {picks.length === 0 ? (
        <p class="muted">
          Click elements or drag out a region. <kbd>Alt ↓</kbd> picks by key.
        </p>
      ) : (
        <p class="muted">
          <kbd>Alt ↑</kbd> parent, <kbd>Alt ↓</kbd> child, with <kbd>Shift</kbd> siblings.
          {picks.length === MAX_PICKS && ` A hint holds ${MAX_PICKS} picks at most.`}
        </p>
      )}
    </>
  );
}
