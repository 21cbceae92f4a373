import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server.js';
import { StreamingMessageReader } from './transport/message-reader.js';
import { DirectMessageWriter } from './transport/message-writer.js';
import { standardInput } from './transport/standard-input.js';

const input = standardInput();
const connection = createConnection(
  new StreamingMessageReader(input),
  new DirectMessageWriter(process.stdout),
);

// Leaving by `exit` lets the temporary files be removed.
const leave = () => process.exit(1);
input.on('close', leave);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, leave);

serve(connection);
