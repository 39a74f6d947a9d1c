import { useState } from 'react';
import { shippingOf, totalOf } from './prices.js';

export function Cart({ items }) {
  const [discount, setDiscount] = useState(0);
  const [shipping, setShipping] = useState(0);
  async function applyCoupon() {
    const response = await fetch('/api/coupon', { method: 'POST', body: JSON.stringify({ coupon: 'SPRING' }) });
    if (response.ok) setDiscount((await response.json()).discount);
  }
  return (
    <section className="cart" aria-label="Cart">
      <p>Total: {totalOf(items) + shipping - discount}</p>
      <button type="button" onClick={applyCoupon}>
        Apply coupon
      </button>
      <button type="button" onClick={() => setShipping(shippingOf(items))}>
        Estimate shipping
      </button>
      <button type="button" className="primary">
        Check out
      </button>
    </section>
  );
}
