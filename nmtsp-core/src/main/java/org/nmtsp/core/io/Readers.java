package org.nmtsp.core.io;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.core.io.json.JsonReader;
import org.nmtsp.core.io.table.TableReader;
import org.nmtsp.core.io.tsplib.TsplibReader;

/** The built-in readers. */
@AutoService(Plugin.class)
public final class Readers implements Plugin {
  /** Called by the service loader. */
  public Readers() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(TsplibReader.class, JsonReader.class, TableReader.class);
  }
}
