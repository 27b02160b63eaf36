import type { Demo } from '../demo'

const CATEGORIES = ['Tools', 'Paint', 'Garden', 'Lighting']

const product = (_: unknown, index: number) => ({
  sku: `SKU-${String(index + 1).padStart(4, '0')}`,
  category: CATEGORIES[index % CATEGORIES.length],
  stock: (index * 37) % 200,
  price: (199 + ((index * 131) % 4800)) / 100,
})

export const large: Demo = {
  id: 'large',
  title: 'Large form',
  summary:
    '2,000 fields in 500 rows. What is in view is drawn first, and validation covers the rest.',
  schema: {
    type: 'object',
    required: ['warehouse'],
    properties: {
      warehouse: { type: 'string', title: 'Warehouse' },
      products: {
        type: 'array',
        title: 'Products',
        items: {
          type: 'object',
          title: 'Product',
          required: ['sku', 'stock', 'price'],
          properties: {
            sku: { type: 'string', title: 'SKU', pattern: '^SKU-\\d{4}$' },
            category: { title: 'Category', enum: CATEGORIES },
            stock: { type: 'integer', title: 'Stock', minimum: 0 },
            price: {
              type: 'number',
              title: 'Price (€)',
              exclusiveMinimum: 0,
              multipleOf: 0.01,
            },
          },
        },
      },
    },
  },
  uiSchema: { properties: { products: { items: { cols: 2 } } } },
  value: {
    warehouse: 'Rotterdam',
    products: Array.from({ length: 500 }, product),
  },
}
