/** A made-up product. */
export interface Product {
  id: number;
  name: string;
  category: string;
  brand: string;
  tags: string[];
  inStock: boolean;
  price: number;
  rating: number;
  sold: number;
  released: string;
}

const categories = ['Lamps', 'Chairs', 'Tables', 'Shelves', 'Rugs', 'Mirrors'];
const brands =
  'Alder Birch Cedar Elm Fir Hazel Juniper Larch Maple Oak Pine Rowan Spruce Willow'.split(' ');
const tags = ['handmade', 'recycled', 'outdoor', 'compact'];

/** The same products on every run. */
export function createProducts(count: number): Product[] {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  // Squaring favours the first entries, so that counts differ as real ones do.
  const pick = (values: string[]) => values[Math.floor(random() ** 2 * values.length)]!;
  return Array.from({ length: count }, (_, index) => {
    const category = pick(categories);
    const brand = pick(brands);
    return {
      id: index + 1,
      name: `${brand} ${category.toLowerCase()} no. ${index + 1}`,
      category,
      brand,
      tags: tags.filter(() => random() < 0.4),
      inStock: random() < 0.8,
      price: Math.round(10 + (random() + random()) * random() * 250),
      rating: Math.round(10 + Math.sqrt(random()) * 40) / 10,
      sold: Math.round(10 ** ((random() + random()) * 3)),
      released: new Date(Date.UTC(2020, 0, 1 + Math.floor(random() * 1826)))
        .toISOString()
        .slice(0, 10),
    };
  });
}

export const products = createProducts(5000);

export const productConfig = {
  datasetId: 'products',
  equal: ['category', 'brand', 'tags', 'inStock'],
  ranges: ['price', 'rating', 'sold', 'released'],
  search: ['name'],
} as const;
