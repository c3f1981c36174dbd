'use client';
import { FacetList, LyraProvider, RangeSlider, ResultCount, ResultList, useLyra } from 'lyra-react';

const Status = () => <p>Worker: {useLyra().status}</p>;

export const Dashboard = ({ initialData }) => (
  <LyraProvider src="/products.lyra" initialData={initialData} locale="en" urlSync>
    <Status />
    <FacetList field="colour" />
    <RangeSlider field="price" />
    <ResultCount />
    <ResultList style={{ height: 240 }}>{(product) => product.name}</ResultList>
  </LyraProvider>
);
