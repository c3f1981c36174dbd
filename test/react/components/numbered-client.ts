const manifest = {
  version: '1',
  datasetId: 'numbers',
  builtAt: '2024-01-01T00:00:00.000Z',
  fields: [{ name: 'id', kind: 'id', type: 'number', ops: [] }],
  capabilities: { facets: [], ranges: [] },
};

/** A client with any number of rows `{ id }`, made on demand. It logs the offsets it is asked for. */
export function createNumberedClient(total) {
  const status = { status: 'ready', progress: { loaded: 0, total: 0 }, error: null, manifest };
  const client = {
    offsets: [],
    /** Answers wait for this. */
    gate: Promise.resolve(),
    getStatus: () => status,
    subscribe: () => () => {},
    async batch(requests) {
      await client.gate;
      return requests.map(({ query: { offset = 0, limit } }) => {
        if (limit > 0) client.offsets.push(offset);
        const length = Math.max(Math.min(limit, total - offset), 0);
        return { total, items: Array.from({ length }, (_, index) => ({ id: offset + index })) };
      });
    },
  };
  return client;
}

export const withRows = (total) => ({
  client: createNumberedClient(total),
  items: undefined,
  config: undefined,
});
