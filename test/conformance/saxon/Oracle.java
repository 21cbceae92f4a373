import java.io.*;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.*;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.s9api.*;
import net.sf.saxon.value.*;

/**
 * Answers value operations with Saxon, a line for a line. A request's fields are separated by tabs: operation, XSD
 * version, implicit timezone, a's type and text, b's type and text, and the target type. Texts are URL-encoded.
 */
public class Oracle {
  private static final QName A = new QName("a");
  private static final QName B = new QName("b");
  private final XPathCompiler compiler;
  private final Map<String, XPathExecutable> compiled = new HashMap<>();

  Oracle(String xsdVersion) {
    Processor processor = new Processor(false);
    processor.setConfigurationProperty(Feature.XSD_VERSION, xsdVersion);
    compiler = processor.newXPathCompiler();
    compiler.declareVariable(A);
    compiler.declareVariable(B);
  }

  public static void main(String[] args) throws IOException {
    Map<String, Oracle> oracles = Map.of("1.0", new Oracle("1.0"), "1.1", new Oracle("1.1"));
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    for (String line; (line = in.readLine()) != null; ) {
      String[] fields = line.split("\t", -1);
      try {
        out.println(oracles.get(fields[1]).answer(fields));
      } catch (SaxonApiException error) {
        out.println("!" + (error.getErrorCode() == null ? "unknown" : error.getErrorCode().getLocalName()));
      } catch (Exception error) {
        out.println("!" + error.getClass().getSimpleName());
      }
    }
    out.flush();
  }

  @SuppressWarnings("unchecked")
  private Object answer(String[] fields) throws Exception {
    String operation = fields[0];
    int zone = Integer.parseInt(fields[2]);
    XdmValue a = parse(fields[3], fields[4]);
    XdmValue b = fields[5].isEmpty() ? XdmEmptySequence.getInstance() : parse(fields[5], fields[6]);
    AtomicValue value = atomic(a);
    String expression;
    switch (operation) {
      case "parse":
        return value.getStringValue();
      case "canonical":
        return value.getCanonicalLexicalRepresentation();
      case "schemaOrder":
        int order = value.getSchemaComparable().compareTo(atomic(b).getSchemaComparable());
        return order == SequenceTool.INDETERMINATE_ORDERING ? "indeterminate" : Integer.signum(order);
      case "identical":
        return value.isIdentical(atomic(b));
      case "sameKey":
        return value.asMapKey().equals(atomic(b).asMapKey());
      case "toDateTime":
        return ((CalendarValue) value).toDateTime().getStringValue();
      case "julian":
        return ((DateTimeValue) value).toJulianInstant().stripTrailingZeros().toPlainString();
      case "epoch":
        return ((DateTimeValue) value).secondsSinceEpoch().stripTrailingZeros().toPlainString();
      case "cast":
        expression = "$a cast as xs:" + fields[7];
        break;
      case "add":
        expression = "$a + $b";
        break;
      case "subtract":
        expression = "$a - $b";
        break;
      case "adjust":
        expression = "adjust-" + fields[3].replace("Stamp", "") + "-to-timezone($a, $b)";
        break;
      case "combine":
        expression = "dateTime($a, $b)";
        break;
      default:
        expression = "$a " + operation + " $b";
    }
    return evaluate(expression, a, b, zone).getStringValue();
  }

  private XdmValue parse(String type, String encoded) throws Exception {
    XdmValue text = new XdmAtomicValue(URLDecoder.decode(encoded, StandardCharsets.UTF_8));
    return evaluate("xs:" + type + "($a)", text, XdmEmptySequence.getInstance(), 0);
  }

  private XdmItem evaluate(String expression, XdmValue a, XdmValue b, int zone) throws Exception {
    if (!compiled.containsKey(expression)) compiled.put(expression, compiler.compile(expression));
    XPathSelector selector = compiled.get(expression).load();
    selector.setVariable(A, a);
    selector.setVariable(B, b);
    selector.getUnderlyingXPathContext().getXPathContextObject().getController()
        .setCurrentDateTime(DateTimeValue.EPOCH.adjustTimezone(zone));
    return selector.evaluateSingle();
  }

  private static AtomicValue atomic(XdmValue value) {
    return (AtomicValue) value.getUnderlyingValue();
  }
}
