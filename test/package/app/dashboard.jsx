// Also the app that size-limit measures, so it uses the provider and each budgeted component.
import {
  FacetList,
  LyraProvider,
  RangeSlider,
  ResultList,
  SearchBox,
  useLyraQuery,
} from 'lyra-react';

function Total() {
  const { total, isLoading, error } = useLyraQuery({ limit: 0 });
  if (error) return <p role="alert">{error.message}</p>;
  return <h1>{isLoading ? 'Loading' : `${total} products`}</h1>;
}

export function Dashboard(props) {
  return (
    <LyraProvider src="products.lyra" {...props}>
      <Total />
      <SearchBox />
      <FacetList field="colour" />
      <RangeSlider field="price" />
      <ResultList estimateSize={24} style={{ height: 240 }}>
        {(product) => product.name}
      </ResultList>
    </LyraProvider>
  );
}
