// Plane geometry on the chart table. A point is { east, north }, in miles from the centre of the sheet.

const RADIANS = Math.PI / 180;

export function travel(from, bearing, miles) {
  return {
    east: from.east + miles * Math.sin(bearing * RADIANS),
    north: from.north + miles * Math.cos(bearing * RADIANS),
  };
}

export function milesBetween(from, to) {
  return Math.hypot(to.east - from.east, to.north - from.north);
}

export function bearingBetween(from, to) {
  const bearing = Math.atan2(to.east - from.east, to.north - from.north) / RADIANS;
  return (bearing + 360) % 360;
}

/** How far along a line, { through, bearing }, a point lies. Behind `through`, it is negative. */
export function milesAlong(line, point) {
  const angle = bearingBetween(line.through, point) - line.bearing;
  return milesBetween(line.through, point) * Math.cos(angle * RADIANS);
}

export function footOn(line, point) {
  return travel(line.through, line.bearing, milesAlong(line, point));
}

export function milesOff(line, point) {
  return milesBetween(point, footOn(line, point));
}

/** The item with the least distance, if that is within reach. Of two that are as near, the later. */
export function nearest(items, distanceOf, reach) {
  let found;
  let least = reach;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance > least + 1e-9) continue;
    found = item;
    least = distance;
  }
  return found;
}
