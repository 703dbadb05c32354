@echo off
rem Runs nmtsp. JAVA_HOME chooses the JVM, and JAVA_OPTS is passed to it (for example -Xmx8g).
setlocal DisableDelayedExpansion

set "NMTSP_JAVA="
if defined JAVA_HOME goto home
for %%j in (java.exe) do set "NMTSP_JAVA=%%~$PATH:j"
if defined NMTSP_JAVA goto version
>&2 echo nmtsp: no Java found; install Java 17 or later, or set JAVA_HOME
exit /b 2

:home
set "NMTSP_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%NMTSP_JAVA%" goto version
>&2 echo nmtsp: JAVA_HOME has no bin\java.exe; it must name Java 17 or later
exit /b 2

:version
rem The line reads: openjdk version "17.0.2" ...
"%NMTSP_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if not errorlevel 1 goto run
>&2 echo nmtsp: "%NMTSP_JAVA%" is older than Java 17; set JAVA_HOME to Java 17 or later
exit /b 2

:run
set "NMTSP_COLLECTOR=-XX:+UseSerialGC"
set | findstr /b "JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r "Use.*GC @ XX:Flags= XX:VMOptionsFile=" >nul
if not errorlevel 1 set "NMTSP_COLLECTOR="
"%NMTSP_JAVA%" %NMTSP_COLLECTOR% -XX:MaxRAMPercentage=60 -Xlog:disable %JAVA_OPTS% -cp "%~dp0..\lib\*" org.nmtsp.cli.Main %*
exit /b %ERRORLEVEL%
