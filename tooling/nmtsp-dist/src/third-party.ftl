<#-- MIT and BSD ask for the copyright notice. These are taken from the libraries' sources. -->
<#assign copyrights = {
  "apfloat": "2002-2024 Mikko Tommila",
  "stax2-api": "2004- Tatu Saloranta; 2010- FasterXML.com"
}>
<#-- Maven appends a module's name to an inherited address, so take it from where it is declared. -->
<#function repository project>
  <#if (project.originalModel.scm.url)??><#return project.scm.url></#if>
  <#if project.parent?? && !project.parent.artifactId?matches("apache|oss-parent")>
    <#return repository(project.parent)>
  </#if>
  <#return "">
</#function>
Libraries in lib/
=================

The jars named nmtsp-* are under ../LICENSE. The others are listed below. They are unchanged and
separate, and you may replace any of them with a compatible version.

The licence texts are in this directory. Where a library offers a choice, nmtsp takes it under a
licence whose text is here. A directory named after a jar holds that jar's own licence and notice
files. "Sources" are coordinates in Maven Central: mvn dependency:copy -Dartifact=SOURCES
<#list dependencyMap as entry>
<#assign project = entry.getKey() licences = entry.getValue()>

${project.artifactId}-${project.version}.jar
  Licence:    ${licences?join(" or ")}
<#if licences?join(" ")?matches(".*\\b(MIT|BSD)\\b.*")>
<#if !copyrights[project.artifactId]??>
<#stop "add the copyright notice of ${project.artifactId} to tooling/nmtsp-dist/src/third-party.ftl">
</#if>
  Copyright:  ${copyrights[project.artifactId]}
</#if>
  Sources:    ${project.groupId}:${project.artifactId}:${project.version}:jar:sources
<#if repository(project)?has_content>
  Repository: ${repository(project)}
</#if>
</#list>
