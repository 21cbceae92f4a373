import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server.js';
import { StreamingMessageReader } from './transport/message-reader.js';
import { DirectMessageWriter } from './transport/message-writer.js';

const connection = createConnection(
  new StreamingMessageReader(process.stdin),
  new DirectMessageWriter(process.stdout),
);

// Leaving by `exit` lets the temporary files be removed.
const leave = () => process.exit(1);
process.stdin.on('close', leave);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, leave);

serve(connection);
