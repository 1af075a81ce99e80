import { AmbiguousCell, UnreadableFile } from '../app/transfer/catalog-files.ts';
import type { CustomerReading, FileCustomer } from '../app/transfer/catalog-files.ts';
import type { Column } from './cells/column.ts';
import { Sheet } from './cells/sheet.ts';
import { HeaderNames } from './formats/header-names.ts';
import { withHeader } from './table/headed-table.ts';
import { readTable } from './table/read-table.ts';
import { textsOf, type HeaderScore, type Row } from './table/table.ts';

/** Shopify's and Square's names for each column, and then those of home-made sheets. */
const HEADERS = new HeaderNames({
  email: 'Email|Email Address|Customer email|Mail|E-Mail-Adresse|Courriel|Correo|Correo electrónico',
  name: 'Name|Full name|Customer name|Nom|Nombre|Nome|Naam',
  firstName: 'First Name|Given name|Vorname|Prénom',
  lastName: 'Last Name|Surname|Family name|Nachname|Nom de famille|Apellido|Apellidos',
  phone: 'Phone|Phone Number|Mobile|Telephone|Tel|Telefon|Teléfono',
  addressPhone: 'Default Address Phone',
  line1: 'Default Address Address1|Address1|Street Address 1|Address|Address line 1|Street|Straße|Adresse|Dirección',
  line2: 'Default Address Address2|Address2|Street Address 2|Address line 2',
  city: 'Default Address City|City|Town|Ort|Stadt|Ville|Ciudad',
  state: 'Default Address Province Code|Province Code|State|Region',
  postcode: 'Default Address Zip|Zip|Postal Code|Postcode|Zip code|PLZ|Code postal|Código postal',
  countryCode: 'Default Address Country Code|Country Code',
  country: 'Country|Land|Pays|País',
  points: 'Points|Loyalty points|Points balance|Reward points|Punkte|Puntos',
  credit: 'Store credit|Credit|Credit balance|Store credit balance|Guthaben|Avoir',
  currency: 'Currency',
});
const score: HeaderScore = (cells) => HEADERS.count(cells);
const SAMPLED_ROWS = 50;

export async function readCustomers(file: Blob): Promise<CustomerReading> {
  const table = withHeader(await readTable(file, score), score);
  if (table.rows.length === 0) throw new UnreadableFile('The file is empty.');
  const sheet = new Sheet(table);
  const columns = HEADERS.columnsOf(sheet);
  const email = columns.email.exists ? columns.email : columnOfEmails(sheet, columns.phone.exists);
  sheet.noteCurrenciesIn(columns.currency);

  function customerOn(row: Row): FileCustomer {
    const { name, firstName, lastName, phone, addressPhone, line1, line2, city, state, postcode } = columns;
    const textIn = (column: Column): string | undefined => column.code(row) || undefined;
    // Beside a first name, "Name" is the family name in much of Europe.
    const names = firstName.text(row)
      ? [firstName, lastName.exists ? lastName : name]
      : [name.text(row) ? name : lastName];
    const [street, town] = [textIn(line1), textIn(city)];
    if (street && !town) sheet.warn(row, 'Its address has no town or city, so it was left out.');
    // Shopify's older export has a country's name before its code, and the shop knows countries by their codes.
    const country = textIn(columns.countryCode) ?? textIn(columns.country);
    const region = { line2: textIn(line2), state: textIn(state), postcode: textIn(postcode), country };
    return {
      row: row.number,
      email: email.line(row) || undefined,
      name:
        names
          .map((column) => column.line(row))
          .join(' ')
          .trim() || undefined,
      phone: textIn(phone) ?? textIn(addressPhone),
      address: street && town ? { line1: street, city: town, ...region } : undefined,
      points: wholePoints(columns.points, row),
      credit: creditIn(columns.credit, row),
    };
  }

  const customers = sheet.rows.flatMap((row) => {
    const customer = sheet.attempt(row, () => customerOn(row));
    if (!customer || customer.email || customer.name) return customer ?? [];
    sheet.skip(row, 'It has no name and no email address.');
    return [];
  });
  const unread = sheet.unreadColumns().flatMap(({ header }) => (header ? `“${header.slice(0, 40)}”` : []));
  return {
    customers,
    skipped: [...sheet.faults, ...sheet.skipped],
    warnings: [
      ...table.warnings,
      ...(unread.length > 0 ? [`Columns left out: ${unread.slice(0, 20).join(', ')}.`] : []),
      ...sheet.warnings.sentences(),
    ],
    currencySigns: [...sheet.currencySigns],
  };
}

/** Whatever its header's language, this column is known by its values. */
function columnOfEmails(sheet: Sheet, hasPhones: boolean): Column {
  const places = sheet.rows
    .slice(0, SAMPLED_ROWS)
    .map((row) => textsOf(row).findIndex((text) => /^[^\s@]+@[^\s@]+$/.test(text)));
  const at = places.find((place) => place >= 0);
  if (at === undefined && hasPhones) return sheet.column(-1);
  if (at === undefined)
    throw new UnreadableFile(
      'No column of email addresses or phone numbers was found. Customers are matched by those.',
    );
  if (sheet.headers[at]?.includes('@'))
    throw new UnreadableFile('The list has no header. Add a first row, such as “Name, Email”.');
  return sheet.column(at);
}

/** Points are whole, so the mark in `1,200` can only be for thousands. */
function wholePoints(column: Column, row: Row): number | undefined {
  const text = column.text(row);
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? Number(text.replace(/\D/, '')) : column.whole(row);
}

function creditIn(column: Column, row: Row): string | undefined {
  try {
    return column.amount(row);
  } catch (problem) {
    if (problem instanceof AmbiguousCell)
      column.refuse(row, 'can be read in two ways. Write it with no thousands mark');
    throw problem;
  }
}
