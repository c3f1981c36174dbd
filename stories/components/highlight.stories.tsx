import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Highlight, ResultList, SearchBox } from 'lyra-react';
import { empty, failed, loading, LOADING } from '../support/index.ts';

const meta = {
  title: 'Components/Highlight',
  component: Highlight,
  render: () => (
    <>
      <SearchBox />
      <ResultList estimateSize={20} style={{ height: 240, marginTop: 8 }}>
        {() => <Highlight field="name" />}
      </ResultList>
    </>
  ),
} satisfies Meta<typeof Highlight>;
export default meta;
type Story = StoryObj<typeof meta>;

/** In a row, it finds the record and its matched words by itself. */
export const Bare: Story = {
  parameters: { lyra: { defaultState: { search: 'alder lam' } } },
  async play({ canvas }) {
    const [first] = await canvas.findAllByRole('listitem', {}, LOADING);
    const marks = [...first!.querySelectorAll('mark')];
    await expect(marks.map((mark) => mark.textContent)).toEqual(['Alder', 'lamps']);
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { ...Bare.parameters, theme: true } };

/** Any text, cut down to what is round its matches, with a mark of your own. */
export const Custom: Story = {
  args: {
    text:
      'The frame is cut from one plank and oiled twice. Each shade is blown in Łódź from recycled ' +
      'glass, so no two are alike. The cord is two metres long and has a switch.',
    words: ['lodz', 'glass'],
    snippet: 60,
  },
  render: (args) => (
    <Highlight {...args}>
      <Highlight.Mark style={{ background: '#dbeafe', fontWeight: 600 }} />
    </Highlight>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('Łódź').parentElement).toHaveTextContent(/^….*glass.*…$/);
  },
};

export const Loading: Story = loading(({ canvasElement }) =>
  expect(canvasElement.querySelector('mark')).toBeNull(),
);

export const Empty: Story = empty(({ canvasElement }) =>
  expect(canvasElement.querySelector('mark')).toBeNull(),
);

export const Failed: Story = failed(({ canvasElement }) =>
  expect(canvasElement.querySelector('mark')).toBeNull(),
);
