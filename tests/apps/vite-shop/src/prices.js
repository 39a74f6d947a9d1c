export function totalOf(items) {
  const total = items.reduce((sum, item) => sum + item.price, 0);
  return total;
}

export function shippingOf(items) {
  const grams = items.map((item) => item.parcel.grams);
  return grams.reduce((sum, weight) => sum + weight, 0) / 100;
}
