// A sheet stores dates, times and some codes as numbers. Only a cell's format tells what its number is.
import { format, getFormatDateInfo, isDateFormat, isValidFormat } from 'numfmt';

export type NumberReader = (value: number) => string | number;

const dayMilliseconds = 86_400_000;
const daysTo1970 = { from1900: 25_569, from1904: 24_107 };
const lastDay = 2_958_465;

function dateReader(pattern: string, countsFrom1904: boolean): NumberReader {
  const { type } = getFormatDateInfo(pattern);
  return (serial) => {
    if (Math.abs(serial) > lastDay) return serial;
    // Excel takes 1900 for a leap year.
    const leapDay = serial >= 1 && serial < 60 ? 1 : 0;
    const days = countsFrom1904 ? serial - daysTo1970.from1904 : serial + leapDay - daysTo1970.from1900;
    const [day, time = ''] = new Date(Math.round(days * dayMilliseconds)).toISOString().split(/T|(?:\.000)?Z/);
    if (serial >= 0 && serial < 1 && type !== 'date') return time;
    return type === 'date' && time === '00:00:00' ? (day as string) : `${day}T${time}`;
  };
}

export function numberReader(pattern: string, countsFrom1904: boolean): NumberReader {
  // A length of time, such as [h]:mm, may pass 24 hours, and stays a number of days.
  const isDuration = /\[(?:h+|m+|s+)\]/i.test(pattern);
  if (isDuration || !isValidFormat(pattern)) return (value) => value;
  if (isDateFormat(pattern)) return dateReader(pattern, countsFrom1904);
  // Postcodes and account numbers are shown with their leading zeros by a format such as 00000 or 000-0000.
  const isCode = /^0(?:(?:\\?[- ])?0)+$/.test(pattern);
  return (value) => (isCode && Number.isSafeInteger(value) && value >= 0 ? format(pattern, value) : value);
}
