export interface Order {
  id: string;
  country: string;
  tags: string[] | null;
  amount: number | null;
}

export const orders: Order[] = [
  { id: 'a', country: 'FR', tags: ['gift', 'rush'], amount: 10 },
  { id: 'b', country: 'DE', tags: ['rush', 'rush'], amount: 7 },
  { id: 'c', country: 'FR', tags: null, amount: -4 },
  { id: 'd', country: 'SE', tags: ['gift'], amount: 7 },
  { id: 'e', country: 'DE', tags: [], amount: null },
];

export const byAmount = {
  id: (order: Order) => order.id,
  by: (order: Order) => order.amount,
};

export const ids = (list: readonly Order[]): string => list.map((order) => order.id).join('');
