import { useEffect, useState } from 'react';
import { text } from '../../messages/index.ts';
import { openFile } from '../storage/open.ts';

const carriesFile = (event: DragEvent) => event.dataTransfer?.types.includes('Files');

/** Opens a file dropped anywhere on the page. */
export function FileDrop() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      addEventListener(type, (event) => carriesFile(event) && handle(event), { signal: listening.signal });
    on('dragover', (event) => {
      event.preventDefault();
      setOver(true);
    });
    on('dragleave', (event) => event.relatedTarget === null && setOver(false));
    on('drop', (event) => {
      event.preventDefault();
      setOver(false);
      const [file] = event.dataTransfer!.files;
      if (file) void openFile(file);
    });
    return () => listening.abort();
  }, []);
  return over && <div className="file-drop">{text.app.dropFile}</div>;
}
