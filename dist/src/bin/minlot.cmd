@echo off
rem Runs minlot. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal
set "MINLOT_JAVA=java"
if defined JAVA_HOME set "MINLOT_JAVA=%JAVA_HOME%\bin\java.exe"
"%MINLOT_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo minlot: Java was not found. Install JDK 17 or later, or set JAVA_HOME to one. 1>&2
  exit /b 3
)
"%MINLOT_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -jar "%~dp0..\minlot.jar" %*
exit /b %ERRORLEVEL%
