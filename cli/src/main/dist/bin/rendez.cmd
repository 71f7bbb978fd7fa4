@echo off
rem Runs rendez.
rem   JAVA_HOME         the Java to use, 17 or later; by default, the java on the PATH
rem   RENDEZ_JAVA_OPTS  more options for the JVM, such as -Xmx8g
setlocal EnableExtensions DisableDelayedExpansion
set "lib=%~dp0..\lib"
if not exist "%lib%\rendez.jar" goto no_jar

rem A search of the PATH alone never runs a java.exe that lies in the current directory.
set "java="
if not defined JAVA_HOME for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java goto no_java
if not exist "%java%" goto no_java

rem Reading sources, and a simulation of the default length, are over before the optimizing compiler
rem would pay for itself.
set "tuning="
for %%c in (parse extract analyze) do if "%~1"=="%%c" set "tuning=-XX:TieredStopAtLevel=1"

"%java%" "@%lib%\jvm.options" %tuning% %RENDEZ_JAVA_OPTS% -jar "%lib%\rendez.jar" %*
exit /b %ERRORLEVEL%

:no_jar
echo rendez: lib\rendez.jar is missing. Unpack the whole archive, and leave rendez.cmd in its bin folder. 1>&2
exit /b 2

:no_java
echo rendez: cannot find java.exe. Install Java 17 or later, or set JAVA_HOME to the folder that holds bin\java.exe. 1>&2
exit /b 2
