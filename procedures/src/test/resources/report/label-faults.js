// The labels of the page's figures that overlap another or leave their figure, as the browser has laid them out.
function corners(text) {
  const box = text.getBBox();
  const top = box.y + 1;
  const bottom = box.y + box.height - 1;
  return [[box.x, top], [box.x + box.width, top], [box.x + box.width, bottom], [box.x, bottom]]
    .map(([x, y]) => new DOMPoint(x, y).matrixTransform(text.getScreenCTM()));
}

// Two rectangles are apart exactly if a side of one has all of the other beyond it.
function hasSideBetween(first, second) {
  return first.some((from, index) => {
    const to = first[(index + 1) % 4];
    return second.every(point => (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x) <= 0);
  });
}

const faults = [];
for (const svg of [...document.querySelectorAll('svg')].filter(shown => shown.checkVisibility())) {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll('text')].map(text => ({name: text.textContent, at: corners(text)}));
  labels.forEach((label, index) => {
    if (label.at.some(p => p.x < frame.left || p.x > frame.right || p.y < frame.top || p.y > frame.bottom)) {
      faults.push(`${label.name} is cut off`);
    }
    labels.slice(0, index)
      .filter(other => !hasSideBetween(label.at, other.at) && !hasSideBetween(other.at, label.at))
      .forEach(other => faults.push(`${label.name} overlaps ${other.name}`));
  });
}
return faults;
