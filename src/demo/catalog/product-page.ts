import type { ProductData } from '../../domain/catalog/product-data.ts';

/** A product, with the count that the demo shop opens with. */
export type DemoProduct = ProductData & { stock?: number };

/** The products shown together on one page: a single one, or its variants. */
export type ProductPage = DemoProduct[];

type Details = Omit<DemoProduct, 'type'> & { picture: string };
type Goods = Details & { weightKg: string; sizeCm: [length: number, width: number, height: number] };
type Variant = Partial<Goods> & { sku: string; stock: number; options: Record<string, string> };

interface Department {
  category: string;
  barcodePrefix: string;
}

const DEPARTMENTS: Record<string, Department> = {
  ELEC: { category: 'Electronics', barcodePrefix: '21' },
  CLTH: { category: 'Clothing', barcodePrefix: '22' },
  BOOK: { category: 'Books', barcodePrefix: '23' },
  HOME: { category: 'Home & Garden', barcodePrefix: '24' },
  SPRT: { category: 'Sports', barcodePrefix: '25' },
};

function departmentOf(sku: string): Department {
  const department = DEPARTMENTS[sku.slice(0, 4)];
  if (!department) throw new Error(`${sku} does not start with the letters of a department.`);
  return department;
}

/** An EAN-13. Prefixes 20 to 29 are kept for use inside a shop, so none belongs to a real product. */
function barcodeFor(sku: string): string {
  const digits = departmentOf(sku).barcodePrefix + sku.slice(-3).padStart(10, '0');
  const sum = [...digits].reduce((total, digit, index) => total + Number(digit) * (index % 2 === 0 ? 1 : 3), 0);
  return digits + ((10 - (sum % 10)) % 10);
}

function product(type: string, { picture, ...details }: Details): DemoProduct {
  const { category } = departmentOf(details.sku);
  return { type, category, images: [`demo/pictures/${picture}.svg`], ...details };
}

export function physical({ sizeCm, ...details }: Goods): ProductPage {
  const [lengthCm, widthCm, heightCm] = sizeCm.map(String);
  const barcode = barcodeFor(details.sku);
  return [
    product('physical', { stockPolicy: 'tracked', lowStockAt: 5, barcode, lengthCm, widthCm, heightCm, ...details }),
  ];
}

/** A colour has a picture of its own: `tote` in Moss is `tote-moss.svg`. */
export function withVariants(shared: Omit<Goods, 'sku'>, variants: Variant[]): ProductPage {
  return variants.flatMap((variant) => {
    const colour = variant.options.Colour?.toLowerCase();
    return physical({
      ...shared,
      group: shared.name.toLowerCase().replaceAll(' ', '-'),
      groupName: shared.name,
      name: [shared.name, ...Object.values(variant.options)].join(', '),
      picture: colour ? `${shared.picture}-${colour}` : shared.picture,
      ...variant,
    });
  });
}

export function digital(details: Details & { fileName: string; fileSizeMb: string }): ProductPage {
  return [product('digital', { file: `demo/downloads/${details.fileName}`, ...details })];
}

export const subscription = (details: Details): ProductPage => [product('subscription', details)];

export function bundle(details: Details, quantities: Record<string, number>): ProductPage {
  const bundleItems = Object.entries(quantities).map(([sku, quantity]) => ({ sku, quantity }));
  return [product('bundle', { bundleItems, ...details })];
}
