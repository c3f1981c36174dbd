import 'lyra-react/theme.css';

export const metadata = { title: 'Products', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
