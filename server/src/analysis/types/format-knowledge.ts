import type { Binding } from '../../typing/typing.js';

/** Whichever source gives the type, a vocabulary may know what the value holds and what its format asks of it. */
export function withFormatKnowledge(binding: Binding, format: Binding | undefined): Binding {
  if (format === undefined || format === binding) return binding;
  const { kind, isFound } = binding.source;
  const { acceptsAnything } = binding.type;
  if (format.embedded && acceptsAnything && kind === 'schema') return format;
  // Nobody asked for a schema that was merely found, so it takes back nothing that the format tolerates.
  if (isFound && format.isLenient && !acceptsAnything) {
    const { declaration, isNillable, isOptional, allowsEmpty } = binding;
    return { ...format, declaration, isNillable, isOptional, allowsEmpty: format.allowsEmpty ?? allowsEmpty };
  }
  // A rule that makes a value a string is the user's way to have it left alone.
  if (acceptsAnything && kind === 'rule') return binding;
  const { payload, keepsSpelling, demands, period } = format;
  if (!payload && !keepsSpelling && !demands && !period) return binding;
  return { ...binding, payload: binding.payload ?? payload, keepsSpelling, demands, period };
}
