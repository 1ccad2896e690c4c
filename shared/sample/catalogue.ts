import type { ItemFields } from '../inputs/item-settings.ts';

/** How a made-up item sells. */
export interface SalesShape {
  /** Units a week. */
  mean: number;
  /** Standard deviation over mean, on top of the chance of whole units. */
  spread?: number;
  /** Change of the level in a year, as a share. */
  trend?: number;
  /** Swing about the level, as a share, and the week of the year in which it peaks. */
  season?: [swing: number, peakWeek: number];
  /** Share of weeks with any sale. */
  sellingWeeks?: number;
  /** The level was multiplied by `factor` so many weeks ago. */
  shift?: [factor: number, weeksAgo: number];
  weeksOfHistory?: number;
  /** A few weeks sold several times the usual. */
  promotions?: boolean;
  divisible?: boolean;
}

export interface SampleItem {
  item: string;
  description: string;
  group: string;
  price: number;
  /** The express price over the regular one. */
  premium: number;
  route: keyof typeof ROUTES;
  sales: SalesShape;
  /** Stock against a comfortable level, to give the plan some exceptions. */
  stocking?: 'short' | 'excess' | 'overdue';
  settings?: ItemFields;
}

/** Suppliers go by their cities. Lead times are in weeks. */
export const ROUTES = {
  ningbo: { regular: ['Ningbo', 10], express: ['Monterrey', 2] },
  taichung: { regular: ['Taichung', 14], express: ['Reno', 1] },
  busan: { regular: ['Busan', 8], express: ['Reno', 1] },
  porto: { regular: ['Porto', 5], express: ['Monterrey', 2] },
  portoOnly: { regular: ['Porto', 5], express: undefined },
} as const;

const SUMMER: SalesShape['season'] = [0.45, 27];
const WINTER: SalesShape['season'] = [0.7, 48];

/** By the first digit of an item's code. */
const GROUPS = [
  'Tubes and spokes',
  'Tyres',
  'Drivetrain',
  'Brakes',
  'Saddles, bars and pedals',
  'Accessories',
  'E-bike',
  'Wheels and forks',
];

/** One group's two promotions. Weeks count from the one being planned, and each lasts two. */
export const PROMOTIONS = {
  group: GROUPS[4],
  past: { week: -30, note: 'Dealer offer', expected: 0.6, sold: 0.75 },
  coming: { week: 6, note: 'Catalogue mailing' },
};

type Row = [string, string, number, number, SampleItem['route'], SalesShape, Partial<SampleItem>?];

// prettier-ignore
const ROWS: Row[] = [
  ['0042', 'Inner tube 700 × 28', 2.1, 0.06, 'ningbo', { mean: 420, spread: 0.22, season: SUMMER }],
  ['0057', 'Inner tube 29 × 2.3', 2.6, 0.06, 'ningbo', { mean: 260, spread: 0.25, season: SUMMER }],
  ['0113', 'Rim tape 18 mm', 0.8, 0.1, 'ningbo', { mean: 140, spread: 0.3 }, { settings: { regularMultiple: 50, expressMultiple: 10 } }],
  ['0208', 'Spoke 292 mm, steel', 0.19, 0.05, 'taichung', { mean: 9500, spread: 0.2 }, { settings: { regularMultiple: 500, expressMultiple: 100 } }],
  ['1010', 'Road tyre 700 × 28', 17.5, 0.04, 'ningbo', { mean: 130, spread: 0.3, season: SUMMER }],
  ['1024', 'Gravel tyre 700 × 42', 21, 0.05, 'ningbo', { mean: 75, spread: 0.28, trend: 0.35 }, { stocking: 'short' }],
  ['1031', 'Trail tyre 29 × 2.4', 26, 0.006, 'ningbo', { mean: 58, spread: 0.35 }],
  ['1077', 'Studded tyre 700 × 35', 34, 0.07, 'porto', { mean: 22, spread: 0.3, season: WINTER }],
  ['1090', 'Trail tyre 26 × 2.1', 14, 0.08, 'ningbo', { mean: 14, spread: 0.3, trend: -0.55 }, { stocking: 'excess' }],
  ['2005', 'Chain, 11-speed', 13.2, 0.008, 'taichung', { mean: 190, spread: 0.25 }],
  ['2006', 'Chain, 12-speed', 19.8, 0.01, 'taichung', { mean: 120, spread: 0.25, trend: 0.25 }],
  ['2140', 'Cassette 11–34', 41, 0.008, 'taichung', { mean: 46, spread: 0.3 }, { stocking: 'overdue' }],
  ['2155', 'Cassette 10–52', 96, 0.04, 'busan', { mean: 12, spread: 0.35 }],
  ['2210', 'Chainring 40 teeth', 24, 0.09, 'busan', { mean: 6, spread: 0.3 }],
  ['2302', 'Rear derailleur, 12-speed', 72, 0.01, 'taichung', { mean: 17, spread: 0.45 }],
  ['2318', 'Derailleur hanger no. 27', 5.4, 0.25, 'porto', { mean: 0.6, sellingWeeks: 0.35 }],
  ['2400', 'Bottom bracket, threaded', 15, 0.012, 'taichung', { mean: 31, spread: 0.25 }],
  ['3001', 'Brake pads, resin', 4.3, 0.03, 'ningbo', { mean: 610, spread: 0.18 }, { settings: { serviceLevel: 0.99 } }],
  ['3002', 'Brake pads, sintered', 6.9, 0.04, 'ningbo', { mean: 240, spread: 0.22, promotions: true }],
  ['3120', 'Brake rotor 160 mm', 11.5, 0.05, 'ningbo', { mean: 88, spread: 0.3, shift: [1.7, 16] }],
  ['3124', 'Brake rotor 203 mm', 16, 0.12, 'ningbo', { mean: 9, spread: 0.9, sellingWeeks: 0.6 }],
  ['3300', 'Brake hose, by the metre', 1.9, 0.08, 'porto', { mean: 64, spread: 0.35, divisible: true }],
  ['3350', 'Mineral oil, by the litre', 7.2, 0.06, 'porto', { mean: 27, spread: 0.3, divisible: true }],
  ['4010', 'Saddle, touring', 19, 0.06, 'porto', { mean: 36, spread: 0.3 }],
  ['4055', 'Dropper post 150 mm', 88, 0.05, 'busan', { mean: 8, spread: 0.4, trend: 0.3 }],
  ['4102', 'Handlebar tape, cork', 4.8, 0.3, 'portoOnly', { mean: 95, spread: 0.3 }],
  ['4180', 'Carbon handlebar 42 cm', 104, 0.1, 'busan', { mean: 1.4, sellingWeeks: 0.55 }],
  ['4220', 'Flat pedals, pair', 12.6, 0.04, 'ningbo', { mean: 105, spread: 0.55 }, { settings: { regularMinOrder: 200, regularMultiple: 20 } }],
  ['5003', 'Front light 800 lm', 23, 0.05, 'ningbo', { mean: 70, spread: 0.25, season: WINTER }],
  ['5004', 'Rear light, rechargeable', 9.5, 0.05, 'ningbo', { mean: 115, spread: 0.25, season: WINTER }, { stocking: 'short' }],
  ['5120', 'Mudguard set 45 mm', 14.4, 0.07, 'porto', { mean: 40, spread: 0.35, season: [0.5, 43] }],
  ['5200', 'Bottle cage, alloy', 2.4, 0.15, 'ningbo', { mean: 180, spread: 0.3, season: SUMMER, promotions: true }],
  ['5310', 'Rear rack, 25 kg', 18, 0.45, 'porto', { mean: 19, spread: 0.3 }],
  ['6001', 'E-bike battery 500 Wh', 265, 0.02, 'taichung', { mean: 24, spread: 0.35, trend: 0.2 }, { settings: { regularDutyRate: 0.01, expressCapacity: 40 } }],
  ['6020', 'E-bike display', 58, 0.06, 'taichung', { mean: 11, spread: 0.4, weeksOfHistory: 14 }],
  ['6075', 'Motor controller, first series', 120, 0.15, 'taichung', { mean: 2.5, shift: [0, 30] }, { stocking: 'excess' }],
  ['7010', 'Wheelset 700c, alloy', 148, 0.03, 'porto', { mean: 10, spread: 0.35 }, { settings: { fillRate: 0.98 } }],
  ['7044', 'Cargo bike wheel 20 in', 64, 0.08, 'porto', { mean: 5, spread: 1, sellingWeeks: 0.22 }],
  ['7300', 'Suspension fork 120 mm', 215, 0.04, 'taichung', { mean: 4.5, spread: 0.3 }],
  ['7390', 'Fork seal kit', 10.5, 0.2, 'portoOnly', { mean: 3, spread: 0.5, sellingWeeks: 0.7 }],
];

/** The stock of a wholesaler of bicycle parts. All of it is made up. */
export const SAMPLE_ITEMS: SampleItem[] = ROWS.map(
  ([item, description, price, premium, route, sales, rest]) => ({
    item,
    description,
    group: GROUPS[Number(item[0])],
    price,
    premium,
    route,
    sales,
    ...rest,
  }),
);
