import { Component, type ReactNode } from 'react';
import { text } from '../../messages/index.ts';

/** Keeps a panel that throws from taking the rest of the page, and the Save button, with it. */
export class Guard extends Component<{ area: string; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="empty" role="alert" style={{ gridArea: this.props.area }}>
        <p>{text.app.panelFailed}</p>
        <button type="button" className="button outlined" onClick={() => this.setState({ failed: false })}>
          {text.app.tryAgain}
        </button>
      </div>
    );
  }
}
