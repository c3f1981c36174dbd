import { Description, Heading, Markdown, Primary } from '@storybook/addon-docs/blocks';
import { Source, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import * as lyra from 'lyra-react';
import references from 'virtual:reference';
import { ComponentTables, HookTables } from './reference-tables.tsx';
import './docs-page.css';

// "Show code" would print each of these as `React.ForwardRef`.
for (const [displayName, component] of Object.entries(lyra)) {
  if (typeof component === 'object') Object.assign(component, { displayName });
}

const examples = import.meta.glob<string>('../stories/**/*.example.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** `useSort` has its code in `use-sort.example.tsx`, and "Phone drawer" in `phone-drawer.example.tsx`. */
function exampleOf(name: string): string | undefined {
  const file = name.replace(/ |(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
  return Object.entries(examples).find(([path]) => path.endsWith(`/${file}.example.tsx`))?.[1];
}

/** The page of a story file. The end of its title names the export that it describes. */
export default function DocsPage() {
  const name = useOf('meta', ['meta']).preparedMeta.title.split('/').at(-1)!;
  const reference = references.find((each) => each.name === name);
  const example = exampleOf(name);
  const Tables = name.startsWith('use') ? HookTables : ComponentTables;
  return (
    <>
      <Title />
      {reference && <Markdown options={{ forceBlock: true }}>{reference.description}</Markdown>}
      <Description />
      <Description of="story" />
      <Primary />
      {example && <Heading>Code</Heading>}
      {example && <Source code={example} language="tsx" />}
      {reference && <Tables reference={reference} />}
      <Stories includePrimary={false} />
    </>
  );
}
