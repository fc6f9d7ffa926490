<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.rootwalk.Rootwalk</id>
  <name>Rootwalk</name>
  <summary>Type an equation and watch root-finding methods solve it</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Rootwalk solves an equation as you type it, with the methods of a first course in numerical
      analysis side by side. It draws each step, writes out its working, and says plainly when and
      why a method fails.
    </p>
    <ul>
      <li>Real and complex equations, and systems, at up to 100,000 digits</li>
      <li>Measured order of convergence, and roots proved with interval arithmetic</li>
      <li>Basins of attraction, and iterations of your own</li>
      <li>Lessons, a presentation mode, and exports for slides and articles</li>
    </ul>
  </description>
  <launchable type="desktop-id">rootwalk.desktop</launchable>
  <provides>
    <binary>rootwalk</binary>
    <mediatype>application/x-rootwalk</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
