import { afterAll, describe, expect, it } from "vitest";
import { closeBrowser, SHELLS } from "./launch.ts";
import { button, projectIn, settled, started, storedCases } from "./support.ts";

afterAll(closeBrowser);

describe.each(Object.entries(SHELLS))("in the %s shell", (_, shell) => {
  it("writes a sheet with completion, help, an error, undo, an IME and another sheet's value", async () => {
    const { page, errors, home } = await started(shell);
    const { keyboard } = page;
    const area = page.getByLabel("Lines of the worksheet");
    const result = (line: number) => page.locator("ol[aria-busy=false] > li").nth(line).locator(".result");
    await button(page, /Worksheet for a bored pile/).click();
    await area.waitFor();
    await keyboard.press("Control+d");
    await button(page, /\(copy\)/)
      .first()
      .waitFor();
    await area.fill("y = chan");
    await keyboard.press("Tab");
    await keyboard.insertText("4910000, 0.00234, 2.1E5, ");
    await page.locator("aside [aria-current=true]").getByText("shear at the head [t]").waitFor();
    await keyboard.insertText("力, 1)");
    await result(0).getByText("力 is not defined").waitFor();

    await keyboard.press("Enter");
    const ime = await page.context().newCDPSession(page);
    await ime.send("Input.imeSetComposition", { text: "ちから", selectionStart: 3, selectionEnd: 3 });
    await ime.send("Input.insertText", { text: "力＝５０" });
    await result(0).getByText("0.946154 cm").waitFor();
    await keyboard.press("Control+z");
    await result(0).getByText("力 is not defined").waitFor();
    await keyboard.press("Control+y");

    await keyboard.type("\nd = '");
    await keyboard.press("Tab");
    await page.getByRole("option", { name: "D 120" }).click();
    await result(2).getByText("120").waitFor();
    await settled(page);
    expect(storedCases(projectIn(home))[1].lines).toEqual([
      "y = Chang1(4910000, 0.00234, 2.1E5, 力, 1)",
      "力＝５０",
      "d = 'Worksheet for a bored pile'!D",
    ]);

    await keyboard.insertText("\nJudge(d < 100)");
    await result(3).getByText("read as text").waitFor();
    expect(errors).toEqual([]);
  });
});
