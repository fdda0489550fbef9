/** As the driver protocol gives a feed's time: `10:00:05.000123000`. */
export function formatTimeOfDay(second: number, nanoseconds: number): string {
  const parts = [Math.floor(second / 3600), Math.floor(second / 60) % 60, second % 60];
  return `${parts.map((part) => `${part}`.padStart(2, '0')).join(':')}.${`${nanoseconds}`.padStart(9, '0')}`;
}
