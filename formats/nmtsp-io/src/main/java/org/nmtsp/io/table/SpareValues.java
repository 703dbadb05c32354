package org.nmtsp.io.table;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import org.nmtsp.core.io.Findings;

/** The keys of places or edges that a reading leaves, each with its first two values. */
public final class SpareValues {
  private static final int MAX_KEYS = 1000;

  private final SetMultimap<String, String> values = LinkedHashMultimap.create();

  public void add(String key, String value) {
    // Two values tell one vehicle from several, and prizes from zeros.
    if (values.get(key).size() < 2 && values.keySet().size() < MAX_KEYS) {
      values.put(key, value);
    }
  }

  /** The reading takes this key after all. */
  public void use(String key) {
    values.removeAll(key);
  }

  public void account(Findings findings) {
    values.asMap().forEach((key, seen) -> SpareColumns.account("key", key, seen, findings));
  }
}
