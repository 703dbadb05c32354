package org.nmtsp.core.proof;

/** A proof can be read, but one of its steps does not hold. */
public final class FalseProofException extends Exception {
  private static final long serialVersionUID = 1;

  FalseProofException(ProofTokens tokens, String cause) {
    super("the proof fails at " + tokens.place() + ": " + cause);
  }
}
