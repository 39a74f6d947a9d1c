import { useEffect, useState } from 'react';
import { Cart } from './cart.jsx';

export function Shop() {
  const [products, setProducts] = useState([]);
  const [items, setItems] = useState([]);
  useEffect(() => {
    fetch('/api/products')
      .then((response) => response.json())
      .then(setProducts);
  }, []);
  return (
    <main>
      <h1>Vite shop</h1>
      {products.map((product) => (
        <button type="button" key={product.sku} onClick={() => setItems([...items, product])}>
          Add {product.name}
        </button>
      ))}
      <Cart items={items} />
    </main>
  );
}
