/** A made-up product. */
export interface Product {
  id: number;
  name: string;
  /** The levels of a tree: `department`, `category`, `kind`. */
  department: string;
  category: string;
  kind: string;
  brand: string;
  tags: string[];
  inStock: boolean;
  price: number;
  rating: number;
  sold: number;
  released: string;
  /** Every seventh product has no warehouse. */
  warehouseId?: string;
  /** An alias of `warehouseId`. */
  warehouse?: string;
}

const categories = [
  { department: 'Decor', category: 'Lamps', kinds: ['Desk', 'Floor', 'Pendant'] },
  { department: 'Furniture', category: 'Chairs', kinds: ['Office', 'Lounge', 'Folding'] },
  { department: 'Furniture', category: 'Tables', kinds: ['Dining', 'Coffee'] },
  { department: 'Storage', category: 'Shelves', kinds: ['Wall', 'Corner'] },
  { department: 'Decor', category: 'Rugs', kinds: ['Wool', 'Jute'] },
  { department: 'Decor', category: 'Mirrors', kinds: ['Round', 'Tall'] },
];
const warehouses = ['North', 'South', 'Islands'];
const brands =
  'Alder Birch Cedar Elm Fir Hazel Juniper Larch Maple Oak Pine Rowan Spruce Willow'.split(' ');
const tags = ['handmade', 'recycled', 'outdoor', 'compact'];

/** The same products on every run. */
function createProducts(count: number): Product[] {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  // Squaring favours the first entries, so that counts differ as real ones do.
  const pick = <T>(values: T[]) => values[Math.floor(random() ** 2 * values.length)]!;
  return Array.from({ length: count }, (_, index) => {
    const { department, category, kinds } = pick(categories);
    const brand = pick(brands);
    return {
      id: index + 1,
      name: `${brand} ${category.toLowerCase()} no. ${index + 1}`,
      department,
      category,
      kind: pick(kinds),
      brand,
      tags: tags.filter(() => random() < 0.4),
      inStock: random() < 0.8,
      price: Math.round(10 + (random() + random()) * random() * 250),
      rating: Math.round(10 + Math.sqrt(random()) * 40) / 10,
      sold: Math.round(10 ** ((random() + random()) * 3)),
      released: new Date(Date.UTC(2020, 0, 1 + Math.floor(random() * 1826)))
        .toISOString()
        .slice(0, 10),
      ...(index % 7 < 6 && { warehouseId: `W${index % 3}`, warehouse: warehouses[index % 3] }),
    };
  });
}

export const products = createProducts(600);

export const productConfig = {
  datasetId: 'products',
  equal: ['department', 'category', 'kind', 'brand', 'tags', 'inStock', 'warehouseId'],
  ranges: ['price', 'rating', 'sold', 'released'],
  aliases: { warehouse: 'warehouseId' },
  search: ['name'],
} as const;

/** How the fields read in controls and chips. */
export const productFields = {
  name: { label: 'Name' },
  department: { label: 'Department' },
  category: { label: 'Category' },
  kind: { label: 'Kind' },
  brand: { label: 'Brand' },
  tags: { label: 'Tags' },
  inStock: { label: 'In stock' },
  warehouseId: { label: 'Warehouse' },
  price: { label: 'Price' },
  rating: { label: 'Rating' },
  sold: { label: 'Units sold' },
  released: { label: 'Released' },
};
