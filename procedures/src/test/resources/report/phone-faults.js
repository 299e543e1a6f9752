// What makes the page hard to read on a phone, as the browser has laid it out.
const faults = [];
const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
while (walker.nextNode()) {
  const text = walker.currentNode;
  const holder = text.parentElement;
  const svg = holder.closest('svg');
  if (!text.data.trim() || holder.tagName === 'title' || !(svg ?? holder).checkVisibility()) {
    continue;
  }
  const zoom = svg ? svg.getBoundingClientRect().width / svg.viewBox.baseVal.width : 1;
  if (parseFloat(getComputedStyle(holder).fontSize) * zoom < 10) {
    faults.push(`${text.data} is too small`);
  }
  for (const word of svg ? [] : text.data.matchAll(/\p{L}+/gu)) {
    const range = new Range();
    range.setStart(text, word.index);
    range.setEnd(text, word.index + word[0].length);
    if (range.getClientRects().length > 1) {
      faults.push(`${word[0]} is broken`);
    }
  }
}
if (document.documentElement.scrollWidth > 390) {
  faults.push(`the page is ${document.documentElement.scrollWidth} wide`);
}
for (const table of [...document.querySelectorAll('table')].filter(long => long.offsetHeight > innerHeight)) {
  table.rows[table.rows.length - 1].scrollIntoView({block: 'end'});
  if (table.querySelector('th').getBoundingClientRect().top < -1) {
    faults.push('a table has lost its head');
  }
}
return faults;
