package org.nmtsp.core.plugin;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.nmtsp.api.PluginException;

/** Jars and directories that hold plugins. */
public final class PluginPath {
  private PluginPath() {}

  /** A class loader that sees nmtsp and these plugins. */
  public static ClassLoader loader(List<Path> plugins) {
    URL[] urls = new URL[plugins.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = plugins.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new PluginException(plugins.get(i) + ": " + e.getMessage(), e);
      }
    }
    return new URLClassLoader(urls, PluginPath.class.getClassLoader());
  }
}
