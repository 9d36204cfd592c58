import { Component, type ReactNode } from 'react';
import { Button } from './button';
import { EmptyState } from './empty-state';

interface BoundaryProps {
  /** When it changes, the children are tried again. */
  readonly resetKey?: string;
  readonly children: ReactNode;
}

/** Keeps a fault in one pane from blanking the window, and the editor with it. */
export class Boundary extends Component<BoundaryProps, { error?: Error | undefined }> {
  override state: { error?: Error | undefined } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override componentDidUpdate({ resetKey }: BoundaryProps): void {
    if (this.state.error && resetKey !== this.props.resetKey) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <EmptyState icon="error" title="This pane has failed">
        <p>{this.state.error.message}</p>
        <Button onPress={() => this.setState({ error: undefined })}>Try Again</Button>
      </EmptyState>
    );
  }
}
