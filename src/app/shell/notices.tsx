import { X } from 'lucide-react';
import { text } from '../../messages/index.ts';
import { dismiss, useNotices } from '../state/notices.ts';
import { IconButton } from '../ui/form.tsx';

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <div key={notice.message} className="card notice" data-tone={notice.tone}>
          <p>{notice.message}</p>
          <div className="row">
            {notice.actions?.map(({ label, run }) => (
              <button
                key={label}
                type="button"
                className="button outlined small"
                onClick={() => {
                  dismiss(notice);
                  run();
                }}
              >
                {label}
              </button>
            ))}
            <IconButton icon={X} label={text.app.close} onClick={() => dismiss(notice)} />
          </div>
        </div>
      ))}
    </div>
  );
}
