/** Provider props for records that can be searched. */
export const searchable = {
  items: [
    { id: 1, name: 'Teapot with a long red handle', colour: 'red', price: 10 },
    { id: 2, name: 'Teapot', colour: 'blue', price: 20 },
    {
      id: 3,
      name: 'Café Łódź mug',
      colour: 'red',
      price: 30,
      maker: { towns: ['Oslo', 'Bergen'] },
    },
    { id: 4, name: '红色汽车 <b>toy</b>', colour: 'green', price: 40 },
  ],
  config: {
    datasetId: 'kitchen',
    equal: ['colour'],
    ranges: ['price'],
    search: ['name', 'maker.towns'],
  },
};
