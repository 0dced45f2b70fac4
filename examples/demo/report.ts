import { html, nothing, type TemplateResult } from 'lit';
import type { HouseLoadDetail } from '../../src/index.js';

const mostProblems = 200;

/** Tells a site owner how their file was read, and what to paste into their page. */
export function renderReport(fileName: string, { fields, problems }: HouseLoadDetail): TemplateResult {
  const tag = `<script type="module" src="gable/gable.js"></script>\n<house-search src="${encodeURIComponent(fileName)}"></house-search>`;
  const copy = async ({ target }: Event): Promise<void> => {
    await navigator.clipboard.writeText(tag);
    (target as HTMLElement).nextElementSibling!.textContent = 'Copied';
  };
  return html`<div>
      <h2>Columns</h2>
      <table>
        <tr>
          <th>Your column</th>
          <th>Became</th>
        </tr>
        ${Object.entries(fields).map(
          ([field, column]) =>
            html`<tr>
              <td>${column}</td>
              <td><code>${field}</code></td>
            </tr>`,
        )}
      </table>
    </div>
    <div>
      <h2>Problems: ${problems.length}</h2>
      ${
        problems.length
          ? html`<ul tabindex="0" aria-label="Problems">
              ${problems.slice(0, mostProblems).map(({ message }) => html`<li>${message}</li>`)}
            </ul>`
          : html`<p>Nothing was assumed or left out.</p>`
      }
      ${problems.length > mostProblems ? html`<p>These are the first ${mostProblems}. The console lists them all.</p>` : nothing}
    </div>
    <div>
      <h2>Your tag</h2>
      <pre><code>${tag}</code></pre>
      <button @click=${copy}>Copy the tag</button> <output></output>
    </div>`;
}
