import { Handle, Position } from '@xyflow/react';
import { Cloud } from 'lucide-react';

/** The loose end of a flow: the world outside the model. */
export function CloudBlock() {
  return (
    <div className="cloud">
      <Cloud size={34} strokeWidth={1.1} aria-hidden />
      {/* React Flow draws an edge only between nodes that have a handle. */}
      <Handle type="source" position={Position.Top} isConnectable={false} className="unseen-port" />
    </div>
  );
}
