package example.order;

import dev.formacro.form.FormError;
import dev.formacro.form.Submission;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

@Controller
final class OrderController {
  private final OrderForm form;

  /** Stands in for a database. */
  private final Map<UUID, Order> orders = new ConcurrentHashMap<>();

  OrderController(OrderForm form) {
    this.form = form;
  }

  @GetMapping("/")
  ModelAndView blank() {
    return page(form.submit(Map.of("lines[0][quantity]", "1")), List.of(), HttpStatus.OK);
  }

  @GetMapping("/definition.json")
  @ResponseBody
  Object definition() {
    return form.definition();
  }

  @PostMapping("/")
  ModelAndView place(HttpServletRequest request) {
    Submission submission = form.submit(request.getParameterMap());
    if (!submission.valid()) {
      return page(submission, submission.errors(), HttpStatus.UNPROCESSABLE_CONTENT);
    }
    UUID id = UUID.randomUUID();
    orders.put(id, Order.of(submission));
    return new ModelAndView("redirect:/orders/{id}", Map.of("id", id), HttpStatus.SEE_OTHER);
  }

  @GetMapping("/orders/{id}")
  ModelAndView receipt(@PathVariable UUID id) {
    Order order = orders.get(id);
    if (order == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    return new ModelAndView("receipt", "order", order);
  }

  private static ModelAndView page(
      Submission submission, List<FormError> errors, HttpStatus status) {
    return new ModelAndView(
        "order", Map.of("order", Order.of(submission), "messages", new Messages(errors)), status);
  }
}
