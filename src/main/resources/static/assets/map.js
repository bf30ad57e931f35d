// Draws the border, and on it readings and stations. It asks no other host for anything unless tiles are set up.
'use strict';

const COLOURS = { blue: '#12355b', 'far-above': '#b3261e', above: '#e08a00', below: '#2f80d8', measured: '#0f766e', unused: '#9aa5b1' };
const AZIMUTH_LINE_M = 350;
const METRES_PER_DEGREE = 111_200;

const at = position => [position.latitude, position.longitude];

// Leaflet would take a string as HTML.
function text(words) {
  const span = document.createElement('span');
  span.textContent = words;
  return span;
}

// A name that would be written over an earlier one waits for a closer zoom.
function thin(names) {
  const taken = [];
  names.eachLayer(place => {
    const label = place.getTooltip().getElement();
    const box = label.getBoundingClientRect();
    const free = taken.every(other => box.right < other.left || box.left > other.right || box.bottom < other.top || box.top > other.bottom);
    label.classList.toggle('invisible', !free);
    if (free) taken.push(box);
  });
}

function drawBase(map, base) {
  if (base.tiles) L.tileLayer(base.tiles, { referrerPolicy: 'origin' }).addTo(map);
  base.countries.forEach((country, index) => {
    const style = { color: '#b5bfcb', weight: 1, fillColor: index ? '#ffffff' : '#e3edf8', fillOpacity: base.tiles ? 0 : 1, interactive: false };
    L.polygon(country.outline.map(ring => ring.map(at)), style).addTo(map);
  });
  base.countries.forEach(country => {
    L.polyline(country.lines.map(line => line.map(at)), { color: COLOURS.blue, weight: 1.2, dashArray: '5 5', interactive: false }).addTo(map);
  });
  const names = L.layerGroup(base.places.map(place => L.circleMarker(at(place), { radius: 2, color: '#525e6e', fillOpacity: 1, interactive: false })
    .bindTooltip(text(place.name), { permanent: true, direction: 'top', className: 'place-name' })));
  map.on('zoomend', () => (map.getZoom() >= 10 ? thin(names.addTo(map)) : names.remove()));
  return L.polyline(base.border.map(at), { color: COLOURS.blue, weight: 2.2, interactive: false }).addTo(map);
}

function drawCell(map, data, index, words) {
  const cell = data.cells[index];
  const dots = data.dots.filter(dot => dot.cell === index).sort((one, other) => one.field - other.field);
  dots.forEach(dot => L.circleMarker(at(dot), { radius: 4, stroke: false, fillColor: COLOURS[dot.tone], fillOpacity: 0.9 })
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

function drawStation(map, station) {
  if (station.azimuthDeg !== null) {
    const angle = station.azimuthDeg * Math.PI / 180;
    const north = AZIMUTH_LINE_M * Math.cos(angle) / METRES_PER_DEGREE;
    const east = AZIMUTH_LINE_M * Math.sin(angle) / METRES_PER_DEGREE / Math.cos(station.latitude * Math.PI / 180);
    L.polyline([at(station), [station.latitude + north, station.longitude + east]], { color: '#000', weight: 3, interactive: false }).addTo(map);
  }
  L.circleMarker(at(station), { radius: 6, color: '#000', weight: 3, fillColor: '#fff', fillOpacity: 1 })
    .bindTooltip(text(station.site || station.network || station.country)).addTo(map);
  return at(station);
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
  map.setView(at(base.border[0]), 9);
  const border = drawBase(map, base);
  let bounds = border.getBounds();
  if (words.map) {
    const data = JSON.parse(words.map);
    const readings = data.dots ? drawCell(map, data, Number(words.cell), words) : [];
    const stations = data.stations.map(station => drawStation(map, station));
    const near = readings.length ? stations.filter(station => map.distance(station, readings[0]) < 5000) : stations;
    bounds = L.latLngBounds([...readings, ...near]);
  } else {
    pick(map, element.closest('form'));
  }
  map.fitBounds(bounds, { padding: [28, 28], maxZoom: 14.5, animate: false });
  map.fire('zoomend');
  element.classList.add('drawn');
}

// A map inside a folded part of a form has no size until that is opened.
document.querySelectorAll('.map').forEach(element => {
  element.closest('figure').hidden = false;
  const folded = element.closest('details:not([open])');
  if (folded) folded.addEventListener('toggle', () => draw(element), { once: true }); else draw(element);
});
