import { SearchBox } from 'lyra-react';

export function Search({ placeholder }: { placeholder: string }) {
  return (
    <SearchBox className="search">
      <SearchBox.Input className="search-input" placeholder={placeholder} />
      <SearchBox.Clear className="link search-clear" />
      <SearchBox.Warning className="control-note" />
    </SearchBox>
  );
}
