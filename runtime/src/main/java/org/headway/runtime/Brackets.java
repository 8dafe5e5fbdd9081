package org.headway.runtime;

/**
 * Prints a tree in brackets. That format has no escapes, so round brackets in a token become the
 * Penn Treebank's -LRB- and -RRB-, and each space or control character becomes an underscore.
 */
final class Brackets implements Tree.Listener {
  private final StringBuilder out = new StringBuilder();

  @Override
  public void enter(Tree node) {
    out.append(out.length() == 0 ? "" : " ").append(node.isToken() ? "" : "(");
    out.append(node.isError() ? "(-ERROR- " : node.isMissing() ? "(-MISSING- " : "");
    String word = node.isToken() && !node.isMissing() ? node.text() : node.rule();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '(' || c == ')') {
        out.append(c == '(' ? "-LRB-" : "-RRB-");
      } else {
        out.append(Character.isSpaceChar(c) || Character.isISOControl(c) ? '_' : c);
      }
    }
  }

  @Override
  public void exit(Tree node) {
    if (!node.isToken() || node.isError() || node.isMissing()) {
      // Some readers take a backslash before a bracket as an escape.
      out.append(out.charAt(out.length() - 1) == '\\' ? " )" : ")");
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
