/** A cell of the first period grid within `scope`, by its place from 0. */
export const cellOf = (scope, row, column) =>
  scope.getByRole('grid').first().locator(`[data-row="${row}"][data-column="${column}"]`);

/** Pastes rows of cells as Excel puts them on the clipboard, starting at that cell. */
export async function pasteInto(cell, rows) {
  const text = rows.map((cells) => `${[cells].flat().join('\t')}\r\n`).join('');
  await cell.click();
  await cell.page().context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await cell.page().evaluate((block) => navigator.clipboard.writeText(block), text);
  await cell.page().keyboard.press('ControlOrMeta+v');
}
