// Draws the border, the relief, and on them readings, predictions and stations. It asks no other host for anything unless tiles are set up.
'use strict';

const COLOURS = { blue: '#12355b', 'far-above': '#b3261e', above: '#e08a00', below: '#2f80d8', measured: '#0f766e', unused: '#9aa5b1' };
const AZIMUTH_LINE_PX = 22;
const MOST_NAMED = 8;
const ZOOM_BUTTONS = [[40, 45]];

const at = position => [position.latitude, position.longitude];

// Leaflet would take a string as HTML.
function text(words) {
  const span = document.createElement('span');
  span.textContent = words;
  return span;
}

// A name that would be written over an earlier one waits for a closer zoom.
function thin(element) {
  const taken = [];
  ['.mast-name', '.town-name'].flatMap(kind => [...element.querySelectorAll(kind)]).forEach(label => {
    const box = label.getBoundingClientRect();
    const free = taken.every(other => box.right < other.left || box.left > other.right || box.bottom < other.top || box.top > other.bottom);
    label.classList.toggle('invisible', !free);
    if (free) taken.push(box);
  });
}

// The server draws each tile from its corners.
const ReliefLayer = L.TileLayer.extend({
  getTileUrl(tile) {
    const [from, to] = [0, 1].map(corner => L.CRS.EPSG3857.pointToLatLng(L.point(tile.x + corner, tile.y + corner).multiplyBy(256), tile.z));
    return `${this.options.address}&north=${from.lat}&south=${to.lat}&west=${from.lng}&east=${to.lng}&width=256&height=256`;
  },
});

function isInside(rings, point) {
  let inside = false;
  rings.forEach(ring => ring.forEach((from, index) => {
    const to = ring[(index + 1) % ring.length];
    if ((from.latitude > point.lat) !== (to.latitude > point.lat)
      && point.lng < from.longitude + (point.lat - from.latitude) / (to.latitude - from.latitude) * (to.longitude - from.longitude)) inside = !inside;
  }));
  return inside;
}

// Each country is named in the part of the view where it is furthest from the border and from what the map is about.
function nameCountries(map, base, busy) {
  const names = L.layerGroup().addTo(map);
  map.on('moveend', () => {
    const size = map.getSize();
    const avoided = [...base.border.map(at), ...base.places.map(at), ...busy].map(point => map.latLngToContainerPoint(point)).concat(ZOOM_BUTTONS);
    const room = pixel => avoided.reduce((least, other) => Math.min(least, pixel.distanceTo(other)), Infinity);
    const pixels = [0.2, 0.35, 0.5, 0.65, 0.8].flatMap(x => [0.14, 0.32, 0.5, 0.68, 0.86].map(y => L.point(x * size.x, y * size.y)));
    const spots = pixels.map(pixel => ({ point: map.containerPointToLatLng(pixel), room: room(pixel) })).sort((one, other) => other.room - one.room);
    names.clearLayers();
    base.countries.forEach(country => {
      const spot = spots.find(({ point }) => isInside(country.outline, point));
      if (spot) names.addLayer(L.tooltip(spot.point, { content: text(country.name), permanent: true, direction: 'center', className: 'place-name country-name' }));
    });
  });
}

function drawBase(map, base, relief) {
  if (base.tiles) L.tileLayer(base.tiles, { referrerPolicy: 'origin' }).addTo(map);
  base.countries.forEach((country, index) => {
    const style = { color: relief ? '#525e6e' : '#b5bfcb', weight: 1, fillColor: index ? '#ffffff' : '#e3edf8', fillOpacity: base.tiles || relief ? 0 : 1, interactive: false };
    L.polygon(country.outline.map(ring => ring.map(at)), style).addTo(map);
  });
  base.countries.forEach(country => {
    L.polyline(country.lines.map(line => line.map(at)), { color: COLOURS.blue, weight: 1.2, dashArray: '5 5', interactive: false }).addTo(map);
  });
  const names = L.layerGroup(base.places.map(place => L.circleMarker(at(place), { radius: 2, color: '#525e6e', fillOpacity: 1, interactive: false })
    .bindTooltip(text(place.name), { permanent: true, direction: 'top', className: 'place-name town-name' })));
  map.on('zoomend', () => (map.getZoom() >= 10 ? names.addTo(map) : names.remove()));
  return L.polyline(base.border.map(at), { color: COLOURS.blue, weight: 2.2, interactive: false }).addTo(map);
}

function drawCell(map, data, index, words) {
  const cell = data.cells[index];
  const dots = data.dots.filter(dot => dot.cell === index).sort((one, other) => one.field - other.field);
  dots.forEach(dot => L.circleMarker(at(dot), { radius: 4.5, color: '#fff', weight: 0.6, fillColor: COLOURS[dot.tone], fillOpacity: 0.9 })
    .bindTooltip(text(dot.field === null ? cell.name : `${dot.field.toLocaleString(document.documentElement.lang)} ${words.unit}`)).addTo(map));
  if (cell.deciding) {
    const ends = [at(cell.deciding.from), at(cell.deciding.to)];
    const radius = map.distance(...ends) / 2 + 25;
    L.circle(L.latLngBounds(ends).getCenter(), { radius, color: '#000', weight: 2, fill: false }).bindTooltip(text(words.deciding)).addTo(map);
  }
  if (cell.measureAt) {
    L.circleMarker(at(cell.measureAt), { radius: 8, color: COLOURS.blue }).bindTooltip(text(words.measure), { permanent: true }).addTo(map);
  }
  return [...dots, ...(cell.measureAt ? [cell.measureAt] : [])].map(at);
}

// Gives the places that the view must hold: the first few to measure at.
function drawPrediction(map, data, words) {
  data.runs.forEach(run => L.polyline(run.points.map(at), { color: '#fff', weight: 8, interactive: false }).addTo(map));
  ['measured', 'below', 'above', 'far-above'].forEach(tone => data.runs.filter(run => run.tone === tone)
    .forEach(run => L.polyline(run.points.map(at), { color: COLOURS[tone], weight: 5, interactive: false }).addTo(map)));
  L.polyline([at(data.stations[0]), at(data.places[0])], { color: '#000', weight: 1.2, dashArray: '2 5', interactive: false }).addTo(map);
  data.places.forEach((place, rank) => L.marker(at(place), { keyboard: false, icon: L.divIcon({ className: 'to-measure', html: text(rank + 1), iconSize: [20, 20], iconAnchor: [22, 22] }) })
    .bindTooltip(text(`${place.fieldStrength.toLocaleString(document.documentElement.lang)} ${words.unit}`)).addTo(map));
  return data.places.filter(place => map.distance(at(place), at(data.places[0])) < 6000).map(at);
}

// A line of the same length at every zoom shows where each antenna points.
function drawStations(map, stations) {
  const beams = L.polyline([], { color: '#000', weight: 3, interactive: false }).addTo(map);
  map.on('zoomend', () => beams.setLatLngs(stations.filter(station => station.azimuthDeg !== null && (stations.length < 50 || map.getZoom() >= 12)).map(station => {
    const angle = station.azimuthDeg * Math.PI / 180;
    return [at(station), map.unproject(map.project(at(station)).add(L.point(Math.sin(angle), -Math.cos(angle)).multiplyBy(AZIMUTH_LINE_PX)))];
  })));
  const masts = [...new Map(stations.map(station => [String(at(station)), station])).values()];
  masts.forEach(mast => L.circleMarker(at(mast), { radius: masts.length < 50 ? 6 : 3.5, color: '#000', weight: masts.length < 50 ? 3 : 1.5, fillColor: '#fff', fillOpacity: 1 })
    .bindTooltip(text(mast.site), { permanent: masts.length <= MOST_NAMED, direction: Math.abs(mast.azimuthDeg - 180) < 90 ? 'top' : 'bottom', className: masts.length <= MOST_NAMED ? 'place-name mast-name' : '' }).addTo(map));
  return masts.map(at);
}

function pick(map, form) {
  const marker = L.circleMarker([0, 0], { radius: 7, color: COLOURS.blue });
  const { latitude, longitude } = form.elements;
  function show() {
    const typed = [latitude, longitude].map(field => Number(field.value.replace(',', '.') || NaN));
    if (typed.every(Number.isFinite)) marker.setLatLng(typed).addTo(map); else marker.remove();
  }
  map.on('click', click => {
    latitude.value = click.latlng.lat.toFixed(5);
    longitude.value = click.latlng.lng.toFixed(5);
    show();
  });
  form.addEventListener('input', show);
  show();
}

async function draw(element) {
  const base = await (await fetch(element.dataset.base)).json();
  const words = element.dataset;
  const map = L.map(element, { preferCanvas: true, scrollWheelZoom: false, zoomControl: false, zoomSnap: 0.5, maxZoom: 18 });
  L.control.zoom({ zoomInTitle: words.zoomIn, zoomOutTitle: words.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  map.attributionControl.setPrefix(false).addAttribution(`<a href="https://www.openstreetmap.org/copyright">${text(words.credit).innerHTML}</a>`);
  map.setView(at(base.border[0]), 7);
  // The lines on which limits hold are the agreement's, and mean nothing at another border.
  if (words.furtherBorder) base.countries.forEach(country => { country.lines = []; });
  const border = drawBase(map, base, words.relief);
  let shown = [];
  if (words.map) {
    const data = JSON.parse(words.map);
    const readings = data.dots ? drawCell(map, data, Number(words.cell), words) : [];
    const predicted = data.runs ? drawPrediction(map, data, words) : [];
    const stations = drawStations(map, data.stations);
    const near = readings.length ? stations.filter(station => map.distance(station, readings[0]) < 5000) : stations;
    shown = [...readings, ...predicted, ...near];
  } else {
    pick(map, element.closest('form'));
  }
  nameCountries(map, base, shown);
  map.on('zoomend', () => thin(element));
  map.fitBounds(shown.length ? shown : border.getBounds(), { padding: [40, 40], maxZoom: shown.length > 1 ? 15 : 13, animate: false });
  map.fire('zoomend');
  // Only now, so that no tile is drawn for a view that is never shown.
  if (words.relief) new ReliefLayer('', { address: words.relief, opacity: base.tiles ? 0.45 : 1, zIndex: 2 }).addTo(map);
  element.classList.add('drawn');
}

// A map inside a folded part of a form has no size until that is opened.
document.querySelectorAll('.map').forEach(element => {
  element.closest('figure').hidden = false;
  const folded = element.closest('details:not([open])');
  if (folded) folded.addEventListener('toggle', () => draw(element), { once: true }); else draw(element);
});
