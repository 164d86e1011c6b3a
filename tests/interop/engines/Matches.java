// Each line of the file is a pattern and a text, in base64. Prints 1 or 0 for each, as Bean Validation would decide.
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;

public class Matches {
  static String decode(String word) {
    return new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_8);
  }

  public static void main(String[] args) throws Exception {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] words = line.split(" ");
      System.out.print(Pattern.matches(decode(words[0]), decode(words[1])) ? 1 : 0);
    }
  }
}
