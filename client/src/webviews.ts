import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { PageParts } from '../../server/src/exchange/page';

/** Lets a webview read the build, and gives what its page needs to load `name.js` and `name.css`. */
export function equip(
  webview: vscode.Webview,
  extensionUri: vscode.Uri,
  name: string,
): Pick<PageParts, 'allowed' | 'style' | 'script'> {
  const dist = vscode.Uri.joinPath(extensionUri, 'dist');
  const nonce = randomBytes(16).toString('base64');
  const asset = (extension: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(dist, `${name}.${extension}`)).toString();
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  return {
    allowed: { script: `'nonce-${nonce}'`, style: webview.cspSource },
    style: `<link rel="stylesheet" href="${asset('css')}">`,
    script: `<script nonce="${nonce}" src="${asset('js')}"></script>`,
  };
}
