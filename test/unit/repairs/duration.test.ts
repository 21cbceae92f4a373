import { onlyOffers, repairsSafely } from './support.js';

repairsSafely('duration', [
  ['P2W3D', 'P17D'],
  ['-p1y2m', '-P1Y2M'],
  ['+P1D', 'P1D'],
  ['P30S', 'PT30S'],
  ['P1D2H', 'P1DT2H'],
  ['P1M2H', 'P1MT2H'],
  ['PT1D', 'P1D'],
  ['T5M', 'PT5M'],
  ['P 1D T 2H', 'P1DT2H'],
  ['PT1,50S', 'PT1.50S'],
  ['PT1.5H', 'PT1H30M'],
  ['PT0.5H', 'PT30M'],
  ['P1.5D', 'P1DT12H'],
  ['P0.5Y', 'P6M'],
  ['PT0.001M', 'PT0.06S'],
  ['PT-1H-30M', '-PT1H30M'],
  ['P-1D', '-P1D'],
  ['−PT5M', '-PT5M'],
  ['P0001-02-03T04:05:06', 'P1Y2M3DT4H5M6S'],
  ['1h30m', 'PT1H30M'],
  ['5m30s', 'PT5M30S'],
  ['1500ms', 'PT1.5S'],
  ['5 minutes', 'PT5M'],
  ['2 months', 'P2M'],
  ['1 year, 2 weeks and 3 hours', 'P1Y14DT3H'],
  ['01:30:00', 'PT1H30M'],
  ['00:00:00', 'PT0S'],
  ['-1.02:03:04.5000000', '-P1DT2H3M4.5000000S'],
  ['2 days, 3:04:05', 'P2DT3H4M5S'],
  ['P99999999999999999999W', 'P699999999999999999993D'],
]);
repairsSafely('dayTimeDuration', [
  ['P0Y0M1DT2H', 'P1DT2H'],
  ['P0M', 'PT0S'],
]);
repairsSafely('yearMonthDuration', [['P1Y0DT0S', 'P1Y']]);

onlyOffers('duration', [
  ['5m', 'PT5M', 'P5M'],
  ['P5M30S', 'PT5M30S', 'P5MT30S'],
  ['01:30', 'PT1H30M', 'PT1M30S'],
  ['PT30', 'PT30S', 'PT30M', 'PT30H'],
  ['PT1H30', 'PT1H30M'],
  ['P1DT', 'P1D'],
  ['PT1,000S', 'PT1.000S'],
  ['-1 day, 23:00:00', '-P1DT23H'],
  ['PT4.5M6S', 'PT4M36S'],
  ['P1.5M'],
  ['P1D1D'],
  ['P1DT-1H'],
  ['1-2 days'],
  ['P'],
  ['forever'],
]);
onlyOffers('dayTimeDuration', [['P1M']]);
